evertill_tests(CLASSES SimulatorTest
    SOURCES Agreement.cpp Ledger.cpp SimNetwork.cpp SimServer.cpp SimTill.cpp Simulation.cpp)
