#include "models/views/review/ConflictModel.h"

#include "models/shop/common/ColumnLabels.h"
#include "models/shop/review/ConflictWords.h"
#include "models/views/common/MarkedText.h"

namespace evertill {

ConflictModel::ConflictModel()
    : RowListModel({"label", "base", "server", "till", "serverAuthor", "plain", "canType", "canPick", "pick"})
{}

QStringList ConflictModel::actionsFor(const Conflict &conflict)
{
    switch (conflict.kind) {
    case Conflict::Kind::Edit:
        return {tr("Keep what is in use"), tr("Use the other change"), tr("Save my choice")};
    case Conflict::Kind::Deletion:
        if (isNull(conflict.fields.first().server))
            return {tr("Keep it"), tr("Delete it"), tr("Save my choice")};
        return {tr("Leave it deleted"), tr("Bring it back"), tr("Save my choice")};
    case Conflict::Kind::SameSku:
        return {tr("Make one, like the first"), tr("Make one, like the second"), tr("Make one, as I chose")};
    case Conflict::Kind::SameBarcode:
        return {tr("The first keeps it"), tr("The second keeps it"), tr("Make them one product")};
    }
    Q_UNREACHABLE();
}

bool ConflictModel::hasPicks() const
{
    return std::ranges::any_of(m_fields, [](const Field &field) { return field.pick != Server; });
}

void ConflictModel::show(Transaction &transaction, const Conflict &conflict)
{
    const bool isSame = conflict.id == m_conflict.id;
    m_conflict = conflict;
    const ConflictWords words(transaction);
    m_tillAuthor = words.author(conflict.tillAuthor);
    const QStringList productNames{words.value("product_id", conflict.serverProductId),
                                   words.value("product_id", conflict.tillProductId)};

    QList<Field> fields;
    for (const ConflictField &field : conflict.fields) {
        const Typing typing = typingOf(isDuplicate() ? QString("products") : conflict.table, field.name);
        const QString base = words.value(field.name, field.base);
        const QString server = words.value(field.name, field.server);
        const QString till = words.value(field.name, field.till);
        const auto marked = [&](const QString &text, const QString &other) {
            const QString original = isDuplicate() ? other : base;
            // Part of a price is no change of its own.
            return markedText(typing == Typing::Text || original == text ? original : QString(), text, !isDuplicate());
        };
        const bool canPick = canChoose() && !(isDuplicate() && fields.isEmpty());
        Field shown{
            field.name,
            columnLabel(field.name),
            markedText(typing == Typing::Text ? (server == base ? till : server) : base, base, typing == Typing::Text),
            marked(server, till),
            marked(till, server),
            words.author(field.serverAuthor),
            typing == Typing::Text ? field.server.toString() : QString(),
            canPick ? typing : Typing::Nothing,
            canPick};
        if (isDuplicate() && fields.isEmpty()) {
            shown.server += "<br>" + markedText(productNames[0], productNames[0], false);
            shown.till += "<br>" + markedText(productNames[1], productNames[1], false);
        }
        if (const QJsonValue kept =
                conflict.decision ? conflict.decision->values.value(field.name) : QJsonValue(QJsonValue::Undefined);
            !canChoose())
            shown.pick = kept == field.server ? Server : kept == field.till ? Till : Typed;
        fields << shown;
    }
    if (!isSame || fields != m_asShown) {
        m_asShown = fields;
        replaceRows(m_fields, {}, &Field::name);
        replaceRows(m_fields, fields, &Field::name);
    }
    emit changed();
}

void ConflictModel::pick(int row, Pick pick, const QString &typed)
{
    QList<Field> fields = m_fields;
    if (!fields.value(row).canPick)
        return;
    fields[row].pick = pick;
    fields[row].typed = typed;
    replaceRows(m_fields, fields, &Field::name);
    emit changed();
}

Choice ConflictModel::picked(const MoneyFormat &format) const
{
    Choice choice{.merges = isDuplicate()};
    for (const Field &field : m_fields) {
        if (field.canPick && field.pick == Till)
            choice.sides.insert(field.name, Side::Till);
        else if (field.canPick && field.pick == Typed)
            choice.typed.insert(field.name,
                                field.typing == Typing::Price ? must(format.plainAmount(field.typed)) : field.typed);
    }
    return choice;
}

QVariant ConflictModel::valueAt(int row, int role) const
{
    const Field &field = m_fields.at(row);
    return QVariantList{field.label,
                        field.base,
                        field.server,
                        field.till,
                        field.serverAuthor,
                        field.plain,
                        field.typing != Typing::Nothing,
                        field.canPick,
                        int(field.pick)}
        .at(role);
}

} // namespace evertill
