from pressmark.cli import main

main()
