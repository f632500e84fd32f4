evertill_tests(CLASSES EveryPageTest SimulatorTest
    SOURCES Agreement.cpp Ledger.cpp Misfortunes.cpp SimNetwork.cpp SimServer.cpp SimTill.cpp Simulation.cpp)
