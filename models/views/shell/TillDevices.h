#pragma once

#include "models/views/scales/LiveScale.h"
#include "models/views/terminals/TerminalLine.h"

namespace evertill {

/// What the program gives the window to reach devices with.
struct DeviceDrivers
{
    TerminalMaker terminal;
    ScaleMaker scale;
    /// Starts a terminal for the demo, which runs for as long as what this gives is kept. Throws a Refusal.
    std::function<std::shared_ptr<const TerminalSettings>(const Currency &)> simulateTerminal;
};

/// They outlive whoever is signed in.
struct TillDevices
{
    TillDevices(Replica &replica, const DeviceDrivers &drivers)
        : terminal(replica, drivers.terminal), scale(replica, drivers.scale)
    {}

    TerminalLine terminal;
    LiveScale scale;
};

} // namespace evertill
