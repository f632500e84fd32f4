#pragma once

#include "sync/protocol/Result.h"

namespace evertill {

struct DecodedText
{
    QByteArray utf8;
    /// Set when the file does not say how it is encoded and is not Unicode, so the user should check the result.
    QString guessedEncoding;
};

/// Reads a text file however it was saved. `encoding` overrides the guess for a file that is not Unicode.
Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding = {});

} // namespace evertill
