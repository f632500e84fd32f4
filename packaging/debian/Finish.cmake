# CPack runs this on the staged packages, to add what Debian wants and "cmake --install" should not do.

foreach(package evertill evertill-server)
    set(root ${CPACK_TEMPORARY_DIRECTORY}/${package})
    set(doc ${root}/usr/share/doc/${package})
    file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright DESTINATION ${doc} NO_SOURCE_PERMISSIONS)
    string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
    file(WRITE ${doc}/changelog
        "${package} (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
        "  * Built from the source, whose commits are its history.\n\n"
        " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
    # Debian's zsh looks only here.
    file(RENAME ${root}/usr/share/zsh/site-functions ${root}/usr/share/zsh/vendor-completions)
    file(GLOB pages ${root}/usr/share/man/man1/*.1)
    execute_process(COMMAND gzip -9n ${doc}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)
endforeach()

set(root ${CPACK_TEMPORARY_DIRECTORY}/evertill-server)
file(MAKE_DIRECTORY ${root}/etc/default)
file(RENAME ${root}/usr/share/evertill-server/default ${root}/etc/default/evertill-server)
file(REMOVE_RECURSE ${root}/usr/share/evertill-server)
file(MAKE_DIRECTORY ${root}/etc/apt/apt.conf.d)
configure_file(${CMAKE_CURRENT_LIST_DIR}/evertill-server/apt.conf ${root}/etc/apt/apt.conf.d/02autoremove-evertill-server
    COPYONLY NO_SOURCE_PERMISSIONS)
# The settings may come to hold a password.
file(CHMOD ${root}/etc/default/evertill-server PERMISSIONS OWNER_READ OWNER_WRITE)
file(WRITE ${root}/usr/share/lintian/overrides/evertill-server
    "evertill-server: non-standard-file-perm 0600 != 0644 [etc/default/evertill-server]\n")
