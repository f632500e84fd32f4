# What "cmake --install" installs, in two components that are also the two Debian packages.

include(GNUInstallDirs)

install(TARGETS evertill evertill-cli COMPONENT evertill)
install(TARGETS evertill-server COMPONENT evertill-server)
foreach(component evertill evertill-server)
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/${component}
        COMPONENT ${component})
endforeach()

# The help is made by running the programs, which a sanitizer's reports would turn into a failed build.
add_custom_target(evertill-help ALL)
if(NOT UNIX OR CMAKE_CROSSCOMPILING OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    return()
endif()

# Makes and installs a program's man page and completions.
function(evertill_help program component summary)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/help)
    set(sources bash.sh generate.sh man.awk offer.sh parse.awk words.awk zsh.zsh ${program}.roff)
    list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/help/)
    add_custom_command(OUTPUT ${folder}/${program}.1 ${folder}/${program} ${folder}/_${program}
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/help/generate.sh
            $<TARGET_FILE:${program}> ${PROJECT_VERSION} ${summary} ${folder}
        DEPENDS ${program} ${sources}
        COMMENT "Making the man page and completions of ${program}"
        VERBATIM)
    target_sources(evertill-help PRIVATE ${folder}/${program}.1)
    install(FILES ${folder}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component})
    install(FILES ${folder}/${program} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        COMPONENT ${component})
    install(FILES ${folder}/_${program} DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions COMPONENT ${component})
endfunction()

evertill_help(evertill evertill "point of sale that works offline")
evertill_help(evertill-cli evertill "the Evertill till, for scripts")
evertill_help(evertill-server evertill-server "sync server for Evertill's tills")

if(NOT LINUX)
    return()
endif()

# Binding at start-up lets the loader make the table of library calls read-only.
foreach(program evertill evertill-cli evertill-server)
    target_link_options(${program} PRIVATE LINKER:-z,relro,-z,now)
endforeach()

# Installs NAME.in as NAME, with @programs@ as the programs' folder. That is known only then, because of --prefix.
function(evertill_install_template template destination component)
    cmake_path(GET template STEM LAST_ONLY name)
    string(CONFIGURE [[
        set(programs "@CMAKE_INSTALL_BINDIR@")
        set(folder "@destination@")
        get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
        cmake_path(ABSOLUTE_PATH programs BASE_DIRECTORY "${prefix}")
        cmake_path(ABSOLUTE_PATH folder BASE_DIRECTORY "${prefix}")
        message(STATUS "Installing: $ENV{DESTDIR}${folder}/@name@")
        configure_file("@CMAKE_CURRENT_SOURCE_DIR@/@template@" "$ENV{DESTDIR}${folder}/@name@"
            NO_SOURCE_PERMISSIONS @ONLY)
        list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${folder}/@name@")
        ]] code @ONLY)
    install(CODE "${code}" COMPONENT ${component})
endfunction()

evertill_install_template(desktop/evertill.desktop.in ${CMAKE_INSTALL_DATADIR}/applications evertill)
install(FILES desktop/example.evertill.Evertill.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo
    COMPONENT evertill)
install(FILES ${PROJECT_SOURCE_DIR}/resources/evertill.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT evertill)
install(FILES ${PROJECT_SOURCE_DIR}/resources/evertill.png
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps COMPONENT evertill)

# systemd looks in lib, whatever the system's folder for libraries is called.
evertill_install_template(systemd/evertill-end-of-day.service.in lib/systemd/user evertill)
install(FILES systemd/evertill-end-of-day.timer DESTINATION lib/systemd/user COMPONENT evertill)
evertill_install_template(systemd/evertill-server.service.in lib/systemd/system evertill-server)
evertill_install_template(systemd/evertill-server-backup.service.in lib/systemd/system evertill-server)
install(FILES systemd/evertill-server-backup.timer DESTINATION lib/systemd/system COMPONENT evertill-server)
install(FILES systemd/evertill-server.sysusers DESTINATION lib/sysusers.d RENAME evertill-server.conf
    COMPONENT evertill-server)
# Only the package puts this in /etc, so that installing writes nothing outside the prefix and resets no settings.
install(FILES systemd/evertill-server.default DESTINATION ${CMAKE_INSTALL_DATADIR}/evertill-server RENAME default
    COMPONENT evertill-server)

include(debian/Packages.cmake)

if(BUILD_TESTING)
    add_test(NAME InstallTest COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/install-test.sh ${CMAKE_COMMAND} ${CMAKE_BINARY_DIR})
    set_tests_properties(InstallTest PROPERTIES TIMEOUT 120)
endif()
