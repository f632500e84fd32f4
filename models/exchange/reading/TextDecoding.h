#pragma once

#include "models/exchange/reading/ShopRegion.h"
#include "sync/protocol/Result.h"

#include <QStringList>

namespace evertill {

struct DecodedText
{
    QByteArray utf8;
    /// Why the user should check the result: the encoding was guessed, or the text was spoilt before it was saved.
    QStringList notes;
};

/// Reads a text file however it was saved. `encoding` overrides the guess for a file that is not Unicode.
Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding, const ShopRegion &region);

/// Says that `encoding` was a guess, with the first word of `text` that it decided.
QString noteOfGuessedEncoding(const QString &encoding, const QString &text);

} // namespace evertill
