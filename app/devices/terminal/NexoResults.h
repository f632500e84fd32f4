#pragma once

#include "models/shop/terminals/CardTerminal.h"

namespace evertill::nexo {

/// What a PaymentResponse or a ReversalResponse says of that order. Unknown, if it says nothing that can be relied on.
TerminalResult resultOf(const QJsonValue &response, const TerminalOrder &order, const Currency &currency,
                        const QString &terminalId);
/// For the cashier, of a response's "Response".
QString failureInWords(const QJsonValue &status);
/// Of a ReconciliationResponse.
std::optional<Money> totalOf(const QJsonValue &response, const Currency &currency);

} // namespace evertill::nexo
