"""What a catalogue's fields are: profiles, vocabularies, words, and the index mapping made from them."""
