# The two Debian packages, one for each install component.

set(list_file ${CMAKE_CURRENT_SOURCE_DIR}/debian-packages.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list_file})

# Sets a variable to one section of the package list, with commas between.
function(evertill_read_section section variable)
    file(READ ${list_file} text)
    string(REGEX REPLACE "#[^\n]*" "" text "${text}")
    if(NOT text MATCHES "\\[${section}\\]([^[]+)")
        message(FATAL_ERROR "${list_file} has no section ${section}.")
    endif()
    string(REGEX MATCHALL "[^ \r\n]+" names "${CMAKE_MATCH_1}")
    list(JOIN names ", " names)
    string(REPLACE "|" " | " names "${names}")
    set(${variable} ${names} PARENT_SCOPE)
endfunction()

# A package fits only the release that it was built on, and one from the next release must count as an upgrade.
cmake_host_system_information(RESULT system QUERY DISTRIB_ID)
cmake_host_system_information(RESULT release QUERY DISTRIB_VERSION_ID)
string(REGEX REPLACE "[^a-z0-9.]" "" built_on "${system}${release}")
set(CPACK_PACKAGE_VERSION ${PROJECT_VERSION}+${built_on})

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "Evertill <packages@evertill.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/Finish.cmake)
set(CPACK_COMPONENTS_ALL evertill evertill-server)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_DEBIAN_EVERTILL_PACKAGE_NAME evertill)
evertill_read_section(evertill CPACK_DEBIAN_EVERTILL_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_EVERTILL_PACKAGE_RECOMMENDS "xdg-utils, pulseaudio-utils | alsa-utils")
set(CPACK_DEBIAN_EVERTILL_PACKAGE_SUGGESTS "evertill-server, fonts-noto-cjk")
set(CPACK_DEBIAN_EVERTILL_DESCRIPTION "point of sale that works offline
Each till sells from its own encrypted database, and syncs through a server
whenever it can. This package holds the till's window, its command line and
its end-of-day timer.")

set(CPACK_DEBIAN_EVERTILL-SERVER_PACKAGE_NAME evertill-server)
evertill_read_section(evertill-server server_needs)
set(CPACK_DEBIAN_EVERTILL-SERVER_PACKAGE_DEPENDS "adduser, ${server_needs}")
set(CPACK_DEBIAN_EVERTILL-SERVER_DESCRIPTION "sync server for the Evertill point of sale
Evertill's tills sync through this server. It runs under systemd as a user of
its own, with a private PostgreSQL in /var/lib/evertill-server, which stays
when the package is removed or purged. A timer backs it up daily.")
set(CPACK_DEBIAN_EVERTILL-SERVER_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_LIST_DIR}/evertill-server/conffiles)
foreach(script postinst prerm postrm)
    configure_file(${CMAKE_CURRENT_LIST_DIR}/evertill-server/${script}.sh debian/${script} COPYONLY)
    list(APPEND CPACK_DEBIAN_EVERTILL-SERVER_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_BINARY_DIR}/debian/${script})
endforeach()

include(CPack)
