add_subdirectory(protocol)
add_subdirectory(replica)
add_subdirectory(client)
add_subdirectory(server)
