#pragma once

#include <QString>

namespace evertill {

/// With a space for each control character and each line or paragraph separator, so that it cannot start a line.
inline QString oneLine(QString text)
{
    const auto breaksLine = [](QChar each) {
        const char16_t unit = each.unicode();
        return unit < 0x20 || (unit >= 0x7f && unit <= 0x9f) || unit == QChar::LineSeparator
               || unit == QChar::ParagraphSeparator;
    };
    // Most text has none, and is not copied.
    if (std::any_of(text.cbegin(), text.cend(), breaksLine))
        std::replace_if(text.begin(), text.end(), breaksLine, u' ');
    return text;
}

} // namespace evertill
