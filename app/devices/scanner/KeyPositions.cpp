#include "app/devices/scanner/KeyPositions.h"

#include <array>

namespace evertill {

QChar characterByPosition(const QKeyEvent &key)
{
    struct KeyRow
    {
        /// As X11 and Wayland number it: the kernel's code, plus 8.
        quint32 firstCode;
        QStringView plain;
        QStringView shifted;
    };
    static constexpr std::array<KeyRow, 6> rows{{{10, u"1234567890-=", u"!@#$%^&*()_+"},
                                                 {24, u"qwertyuiop[]", u"QWERTYUIOP{}"},
                                                 {38, u"asdfghjkl;'`", u"ASDFGHJKL:\"~"},
                                                 {51, u"\\zxcvbnm,./", u"|ZXCVBNM<>?"},
                                                 {65, u" ", u" "},
                                                 {79, u"789-456+1230.", u"789-456+1230."}}};
    for (const KeyRow &row : rows) {
        const qsizetype place = qsizetype(key.nativeScanCode()) - row.firstCode;
        if (place < 0 || place >= row.plain.size())
            continue;
        if (key.modifiers().testFlag(Qt::ControlModifier))
            return row.plain.at(place) == u']' ? QChar(0x1d) : QChar();
        return (key.modifiers().testFlag(Qt::ShiftModifier) ? row.shifted : row.plain).at(place);
    }
    return {};
}

} // namespace evertill
