#include "models/shop/catalogue/Catalogue.h"

#include "sync/replica/text/SearchText.h"

namespace evertill {

namespace {

enum class Match { WordStart, WordPart, BarcodeEnd };
constexpr std::array matchesByRank{Match::WordStart, Match::WordPart, Match::BarcodeEnd};

// How many different words that hold a typed one are tried. Each costs a look-up in the index.
constexpr int mostWordsAtAKeystroke = 96;
constexpr int mostWordsInAList = 500;

QString expressionFor(Transaction &transaction, Match match, const QString &text, int mostWords)
{
    if (match == Match::WordPart)
        return transaction.rows.search().wordParts(transaction.rows.schema().table(u"products"), text, mostWords);
    return match == Match::WordStart ? SearchIndex::wordStarts(text) : SearchIndex::codeEnds(text);
}

/// SQL for the products that the expression in `parameter` matches.
QString localIdsOf(Match match, const QString &parameter)
{
    if (match != Match::BarcodeEnd)
        return "SELECT docid FROM products_search WHERE words MATCH " + parameter;
    return "SELECT owner.local_id FROM barcodes_search CROSS JOIN barcodes b ON b.local_id = barcodes_search.docid"
           " CROSS JOIN products owner ON owner.id = b.product_id WHERE owner.deleted_at IS NULL AND words MATCH "
           + parameter;
}

} // namespace

Catalogue::Page Catalogue::search(const QString &text, qsizetype index) const
{
    // Sorting every match of one letter would take as long as the catalogue is large, so only a page is ranked.
    const qsizetype wanted = (index + 1) * pageSize;
    QList<std::pair<qint64, Match>> matches;
    QSet<qint64> seen;
    for (const Match match : matchesByRank) {
        const QString expression =
            matches.size() < wanted ? expressionFor(m_transaction, match, text, mostWordsAtAKeystroke) : QString();
        if (expression.isEmpty())
            continue;
        m_transaction.sql.each(localIdsOf(match, "?1") + " LIMIT ?2", {expression, wanted}, [&](const QSqlQuery &row) {
            if (const qint64 localId = row.value(0).toLongLong(); !seen.contains(localId)) {
                seen << localId;
                matches << std::pair(localId, match);
            }
        });
    }

    Page found{.more = matches.size() >= wanted};
    const QString typed = searchWords(text);
    QHash<QString, std::tuple<Match, bool, QString>> rank;
    for (const auto &[localId, match] : matches.mid(index * pageSize, pageSize)) {
        visitWhere(QStringLiteral("products p WHERE p.local_id = ?2"), {localId},
                   [&, how = match](const Product &product) {
                       const QString words = searchWords(product.name);
                       rank.insert(product.id, {how, !words.startsWith(typed), words});
                       found.products << product;
                   });
    }
    std::ranges::stable_sort(found.products, {}, [&](const Product &product) { return rank.value(product.id); });

    if (const auto exact = byCode(text)) {
        found.products.removeOne(*exact);
        if (index == 0)
            found.products.prepend(*exact);
    }
    return found;
}

QString Catalogue::matching(const QString &text, QVariantList &values) const
{
    values << byCode(text).value_or(Product()).id;
    QString localIds = QString("SELECT local_id FROM products WHERE id = ?%1").arg(values.size() + 1);
    for (const Match match : matchesByRank) {
        if (const QString expression = expressionFor(m_transaction, match, text, mostWordsInAList);
            !expression.isEmpty()) {
            values << expression;
            localIds += " UNION " + localIdsOf(match, QString("?%1").arg(values.size() + 1));
        }
    }
    return " AND p.local_id IN (" + localIds + u')';
}

void Catalogue::forEachMatch(const Filter &filter, const std::function<void(const Product &)> &visit) const
{
    const QString text = filter.text.trimmed();
    QVariantList expressions;
    QString unseen = narrowed(filter.narrowing, expressions);
    const auto exact = byCode(text);
    if (exact)
        visitWhere(QString("products p WHERE p.id = ?%1").arg(expressions.size() + 2) + unseen,
                   expressions + QVariantList{exact->id}, visit);
    for (const Match match : matchesByRank) {
        if (filter.isByWordStarts && match != Match::WordStart)
            break;
        const QString expression = expressionFor(m_transaction, match, text, mostWordsInAList);
        if (expression.isEmpty())
            continue;
        expressions << expression;
        const QString localIds = localIdsOf(match, QString("?%1").arg(expressions.size() + 1));
        visitWhere("products p WHERE p.local_id IN (" + localIds + u')' + unseen
                       + " ORDER BY +p.name COLLATE ALPHABET, +p.id",
                   expressions, [&](const Product &product) {
                       if (product != exact)
                           visit(product);
                   });
        unseen += " AND p.local_id NOT IN (" + localIds + u')';
    }
}

} // namespace evertill
