#pragma once

#include <QStringList>

namespace evertill {

struct PastedText
{
    QByteArray utf8;
    QStringList notes;
};

/// A list that was copied from a chat or a web page, without the fence of backticks around it and the rule under a
/// Markdown table's header. Its rows keep their numbers.
PastedText withoutMarkdown(const QByteArray &utf8);

} // namespace evertill
