add_subdirectory(console)
add_subdirectory(cli)
add_subdirectory(server)
add_subdirectory(till)
