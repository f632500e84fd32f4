evertill_library(evertill_console SOURCES CommandLine.cpp Terminal.cpp PUBLIC evertill_protocol)
