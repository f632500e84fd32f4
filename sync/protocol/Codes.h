#pragma once

#include "sync/protocol/Result.h"

#include <QByteArray>

namespace evertill {

/// In capitals. It starts every receipt number of the store, so it is short and plain.
Result<QString> parseStoreCode(const QString &typed);

/// An enrolment code is a secret of this many bytes, and then the pin of the server's own certificate.
constexpr qsizetype enrolmentSecretBytes = 10;

/// The first 120 bits of its SHA-256: short enough to type, and far too long to forge a certificate for.
QByteArray certificatePin(const QByteArray &der);
/// Empty if the code has none.
QByteArray pinInCode(const QString &code);

/// "MAIN02"; or "OFFICE-1", for a number below zero.
QString deviceCode(const QString &storeCode, qint64 number);

} // namespace evertill
