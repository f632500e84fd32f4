#include "sync/server/feed/LoggedChanges.h"

namespace evertill {

namespace {

/// The place of the quote that closes the one at `start`.
qsizetype endOfString(QByteArrayView json, qsizetype start)
{
    qsizetype end = start + 1;
    while (end < json.size() && json[end] != '"')
        end += json[end] == '\\' ? 2 : 1;
    return std::min(end, json.size());
}

} // namespace

QByteArray changesToTables(QByteArrayView changes, const QStringList &tables)
{
    constexpr int depthOfChange = 2;
    QByteArray kept = "[";
    qsizetype start = 0;
    int depth = 0;
    bool isValue = false;
    QByteArrayView key;
    bool isWanted = false;
    for (qsizetype place = 0; place < changes.size(); ++place) {
        const char mark = changes[place];
        if (mark == '"') {
            const qsizetype end = endOfString(changes, place);
            const QByteArrayView text = changes.sliced(place + 1, end - place - 1);
            if (depth == depthOfChange && !isValue)
                key = text;
            else if (depth == depthOfChange && key == QByteArrayView("table"))
                isWanted = tables.contains(QLatin1String(text));
            place = end;
        } else if (mark == '{' || mark == '[') {
            if (++depth == depthOfChange)
                std::tie(start, isValue, isWanted) = std::tuple(place, false, false);
        } else if (mark == '}' || mark == ']') {
            if (depth-- == depthOfChange && isWanted)
                kept.append(kept.size() > 1 ? "," : "").append(changes.sliced(start, place + 1 - start));
        } else if (depth == depthOfChange && (mark == ':' || mark == ',')) {
            isValue = mark == ':';
        }
    }
    return kept + ']';
}

} // namespace evertill
