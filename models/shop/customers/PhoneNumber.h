#pragma once

#include <QString>
#include <optional>

namespace evertill {

/// People space a number as they please, and give it with or without its country's code and its leading zero.
struct PhoneNumber
{
    QString digits;
    bool hasCountry = false;

    static PhoneNumber within(const QString &text);
    /// Nothing unless all of `text` could be a phone number.
    static std::optional<PhoneNumber> from(const QString &text);

    /// Without the zeros that are dialled before it.
    QString significant() const;
    bool isFoundBy(const PhoneNumber &typed) const;
};

} // namespace evertill
