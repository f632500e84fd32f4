#pragma once

#include "models/exchange/reading/ShopRegion.h"

namespace evertill {

/// The code page in which `bytes` read most like words of some language. Where several do, the one that the shop's
/// region uses wins.
QString likeliestCodePage(const QByteArray &bytes, const ShopRegion &region);

/// Whether a decoder put it in place of bytes that its code page lacks. ICU uses the second for single bytes.
inline bool isUnreadableCharacter(QChar each)
{
    return each == QChar::ReplacementCharacter || each == u'\x1a';
}

} // namespace evertill
