#pragma once

#include <QByteArray>
#include <QList>

namespace evertill {

/// A parser of ours, and what must hold of it whatever the input. `run` asserts that.
struct FuzzTarget
{
    void (*run)(const QByteArray &input);
    /// Good inputs to start from.
    QByteArrayList (*seeds)();
};

FuzzTarget amountTarget();
FuzzTarget barcodeTarget();
FuzzTarget nearbyTarget();
FuzzTarget peerTarget();
FuzzTarget pullTarget();
FuzzTarget pushTarget();
FuzzTarget sheetTarget();
FuzzTarget nexoTarget();
FuzzTarget scaleTarget();
FuzzTarget zvtTarget();

} // namespace evertill
