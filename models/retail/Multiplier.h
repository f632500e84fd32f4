#pragma once

#include <QString>

namespace evertill {

/// What is typed at the till, where "12*" or "12x" first asks for twelve of what follows.
struct Multiplied
{
    /// 1 if none was typed.
    qint64 times = 1;
    /// "12*", as it was typed.
    QString prefix;
    QString rest;

    /// "12x330ml" is all words: an x multiplies only at the end, or before a space.
    static Multiplied parse(const QString &typed);
};

} // namespace evertill
