#pragma once

#include <QString>

namespace evertill {

/// With a space for each control character and each line or paragraph separator, so that it cannot start a line.
inline QString oneLine(QString text)
{
    for (qsizetype place = 0; place < text.size(); ++place) {
        const char16_t unit = text.at(place).unicode();
        if (unit < 0x20 || (unit >= 0x7f && unit <= 0x9f) || unit == QChar::LineSeparator
            || unit == QChar::ParagraphSeparator)
            text[place] = u' ';
    }
    return text;
}

} // namespace evertill
