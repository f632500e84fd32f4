evertill_tests()
# evertill-cli has it draw PDFs.
add_dependencies(programs-tests evertill)
