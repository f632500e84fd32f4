#pragma once

#include <QString>

namespace evertill {

struct Transaction;

/// A scanner types as a US keyboard does unless it has been set up otherwise. On a computer with another layout its
/// digits, dashes and separators then arrive as other signs.
struct Keystrokes
{
    /// As the computer's layout reads the keys.
    QString typed;
    /// As a US layout would. Empty if that is not known.
    QString byPosition;
};

/// What was typed, unless that makes no sense and the reading by position does.
QString likelierCode(Transaction &transaction, const Keystrokes &keys);

} // namespace evertill
