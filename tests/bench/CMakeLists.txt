# Every build compiles these, so that they stay in step with the code.
add_executable(evertill-bench
    BalanceWork.cpp SharingWork.cpp BenchShop.cpp FleetLine.cpp FleetShop.cpp FleetWork.cpp main.cpp Measuring.cpp OfferWork.cpp
    Peers.cpp Proxy.cpp SaleWork.cpp SyncWork.cpp WindowWork.cpp)
target_link_libraries(evertill-bench PRIVATE evertill_test_support evertill_window Boost::headers OpenSSL::SSL)
evertill_precompile(evertill-bench)
evertill_use_mimalloc(evertill-bench)

add_executable(empty-window empty/main.cpp)
target_link_libraries(empty-window PRIVATE Qt6::Quick)

add_dependencies(evertill-bench empty-window evertill evertill-cli evertill-server)
set_target_properties(evertill-bench empty-window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/tests)
