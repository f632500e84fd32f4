# Finding tills and servers on the shop's own network. Both the till and the server use it.
evertill_library(evertill_nearby MOC PUBLIC evertill_protocol Qt6::Network)
