# All that the till asks of the operating system beyond Qt. The headers name no system; the sources are for POSIX.
evertill_library(evertill_platform PUBLIC Qt6::Core PRIVATE tl::expected)
