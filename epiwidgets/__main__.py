from epiwidgets.cli import main

main(prog_name="epiwidgets")
