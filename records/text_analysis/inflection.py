"""English plurals and verb endings. Two words match if both are forms of one base, so matching works both ways."""

import re

_MIN_BASE = 3
_VOWEL = re.compile("[aeiouy]")
_ONE_SHORT_SYLLABLE = re.compile("(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]")
_SHORT_ENDING = re.compile("[^aeiou][aeiou][bglmnprt]$")
_CONSONANT_Y = re.compile("[^aeiou]y$")

# Words that take no ending, and words and names that only look as if they had one.
_UNINFLECTED = frozenset(
    """
    the and but for not nor her his its our you she who was has had are this that than then thus with from off per
    pas mes dos les des wast
    news means goods series species odds lens mars alas does politics physics ethics economics customs
    evening morning herring earring inning outing pudding wedding during ceiling darling sterling stocking shilling
    wicked rugged ragged crooked naked sacred hatred united need seed feed heed weed deed reed breed creed speed
    hans james jones charles frances moses agnes giles miles wales paris lewis adams edwards richards roberts williams
    andrews stevens phillips matthews hughes peters daniels walters collins burns brooks holmes
    fielding browning manning harding golding fleming irving kipling stirling alfred mildred
    """.split()  # noqa: SIM905
)
_IRREGULAR = {
    "man": "men",
    "woman": "women",
    "gentleman": "gentlemen",
    "gentlewoman": "gentlewomen",
    "child": "children",
    "wife": "wives",
    "life": "lives",
    "thief": "thieves",
    "wolf": "wolves",
    "knife": "knives",
}
_SINGULARS = {plural: singular for singular, plural in _IRREGULAR.items()}


def bases(word: str) -> set[str]:
    """The word, and each word that it could be a form of."""
    if word in _SINGULARS:
        return {word, _SINGULARS[word]}
    guesses = set()
    for ending in ("s", "es", "ed", "ing"):
        if word.endswith(ending):
            stem = word.removesuffix(ending)
            guesses |= {stem, stem + "e", stem[:-1], stem[:-1] + "y"}
    return {word} | {guess for guess in guesses if word in inflections(guess)}


def inflections(base: str) -> set[str]:
    """The base with each ending. Some are not words, and so match nothing."""
    if base in _UNINFLECTED or len(base) < _MIN_BASE or not (base.isascii() and base.isalpha()):
        return {base}
    if not _VOWEL.search(base) or base.endswith(("v", "ou")):  # "Loved" is not a form of "lov".
        return {base}
    regular = (_plurals(base) | _verb_forms(base)) - _UNINFLECTED - _SINGULARS.keys()
    return {base, _IRREGULAR.get(base, base), *regular}


def _plurals(base: str) -> set[str]:
    if _CONSONANT_Y.search(base):
        return {base[:-1] + "ies", base + "s"}  # "Lady's" is indexed as "ladys".
    if base.endswith(("s", "x", "z", "sh")):
        return {base + "es"}
    return {base + "s", base + "es"} if base.endswith(("ch", "o")) and len(base) > 3 else {base + "s"}


def _verb_forms(base: str) -> set[str]:
    if base.endswith(("ing", "ed")) and _VOWEL.search(base[:-3]):
        return set()
    if base.endswith("e"):
        return {base + "d", base + "ing" if base.endswith(("ee", "oe", "ye")) else base[:-1] + "ing"}
    if _CONSONANT_Y.search(base):
        return {base[:-1] + "ied", base + "ing"}
    if _ONE_SHORT_SYLLABLE.fullmatch(base):  # "Hated" is not a form of "hat".
        stems = [base + base[-1]]
    else:
        stems = [base, base + base[-1]] if _SHORT_ENDING.search(base) else [base]
    return {stem + ending for stem in stems for ending in ("ed", "ing")}
