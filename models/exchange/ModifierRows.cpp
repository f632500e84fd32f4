#include "models/exchange/ModifierRows.h"

#include "models/exchange/ImportFile.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/Plural.h"
#include "sync/replica/database/Replica.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QObject>
#include <QRegularExpression>
#include <algorithm>

namespace evertill {

namespace {

constexpr qsizetype longestModifierName = 120;

QString entityOf(const ImportRow &row)
{
    return row.raw(ImportField::RowKind).value_or(QString()).toUpper();
}

Modifier modifierIn(const ImportRow &row, UnitPrice unpriced)
{
    const QString name = row.text(ImportField::Name).value_or(QString()).left(longestModifierName);
    const QString price = row.number(ImportField::Price).value_or(QString());
    if (name.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The name is empty."));
    return {name, price.isEmpty() ? unpriced : must(parsePrice(price))};
}

} // namespace

ModifierRows::ModifierRows(const ImportFile &file) : m_file(file)
{
    static const QRegularExpression lead(R"(\A\s*modifi\w+(\s+set)?\W*|"\s*\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    for (const int column : file.plan().columnsOf(ImportField::ModifierFlag)) {
        const QString name = QString(file.header().at(column)).remove(lead).simplified().left(longestModifierName);
        m_flagged << (name.isEmpty() ? QString::number(column + 1) : name);
    }
    if (!m_flagged.isEmpty())
        m_notes
            << QObject::tr(
                   "The file names sets of modifiers, but not their choices. The till asks for a set once you have added those, under Lists: %1.")
                   .arg(m_flagged.join(", "));
    if (file.plan().has(ImportField::Modifier))
        readItemList();
    else if (file.plan().has(ImportField::RowKind))
        readTemplate();
}

bool ModifierRows::holds(const ImportRow &row)
{
    return row.flag(ImportField::Modifier) == true || entityOf(row).startsWith(u"MODIFIER");
}

void ModifierRows::addChoice(ModifierSet &set, const ImportRow &row, UnitPrice unpriced)
{
    constexpr qsizetype mostImported = 200;
    const Result<Modifier> modifier = attempt([&] { return modifierIn(row, unpriced); });
    if (!modifier || set.choices.size() >= mostImported)
        ++m_leftOut;
    else if (std::ranges::count(set.choices, modifier->name, &Modifier::name) == 0)
        set.choices << *modifier;
}

void ModifierRows::readItemList()
{
    ModifierSet all{"Modifiers"};
    m_file.forEachRow([&](int, const QStringList &cells) {
        if (const ImportRow row(m_file, cells); holds(row) && row.flag(ImportField::Archived) != true)
            addChoice(all, row);
    });
    if (all.choices.isEmpty())
        return;
    m_sets << all;
    m_notes
        << QObject::tr(
               "The file does not say which product has which modifier. They are all in the set \"%1\": tick it on the products that offer them.")
               .arg(all.name);
}

void ModifierRows::readTemplate()
{
    const auto columnUnder = [&](const QString &heading) {
        const QString key = Heading(heading).key;
        return std::ranges::find_if(m_file.header(), [&](const QString &each) { return Heading(each).key == key; })
               - m_file.header().begin();
    };
    const qsizetype own = columnUnder("operation id");
    const qsizetype parent = columnUnder("parent version id or operation id");
    if (std::max(own, parent) == m_file.header().size())
        return;

    struct Group
    {
        ModifierSet set;
        /// What each of its choices costs, unless that has a price of its own.
        UnitPrice price;
        int productRow = 0;
    };
    QHash<QString, int> rowOfItem;
    QHash<QString, qsizetype> placeOfGroup;
    QList<Group> groups;
    m_file.forEachRow([&](int number, const QStringList &cells) {
        const ImportRow row(m_file, cells);
        const QString parentId = cells.value(parent).trimmed();
        if (!holds(row)) {
            rowOfItem.insert(cells.value(own).trimmed(), number);
        } else if (const auto group = attempt([&] { return modifierIn(row, {}); });
                   group && entityOf(row) != u"MODIFIER") {
            placeOfGroup.insert(cells.value(own).trimmed(), groups.size());
            groups << Group{{group->name}, group->price, rowOfItem.value(parentId)};
        } else if (entityOf(row) == u"MODIFIER" && placeOfGroup.contains(parentId)) {
            Group &owner = groups[placeOfGroup.value(parentId)];
            addChoice(owner.set, row, owner.price);
        } else {
            ++m_leftOut;
        }
    });
    for (Group &group : groups) {
        // Each product has groups of its own there. Those that are alike become one set.
        const QString name = group.set.name;
        const auto namesake = [&] { return std::ranges::find(m_sets, group.set.name, &ModifierSet::name); };
        for (int number = 2; namesake() != m_sets.end() && namesake()->choices != group.set.choices; ++number)
            group.set.name = QString("%1 %2").arg(name).arg(number);
        if (namesake() == m_sets.end())
            m_sets << group.set;
        m_setsOfRow[group.productRow] << group.set.name;
    }
}

std::optional<QStringList> ModifierRows::setsOf(int number, const ImportRow &row) const
{
    if (m_setsOfRow.contains(number))
        return m_setsOfRow.value(number);
    if (const std::optional<QString> names = row.text(ImportField::ModifierSets))
        return names->split(u'|', Qt::SkipEmptyParts);
    if (!row.says(ImportField::ModifierFlag))
        return std::nullopt;
    QStringList names;
    const QStringList flags = row.all(ImportField::ModifierFlag);
    for (qsizetype place = 0; place < flags.size(); ++place) {
        if (ImportRow::flagIn(flags.at(place)) == true)
            names << m_flagged.at(place);
    }
    return names;
}

void ModifierRows::save(Transaction &transaction, const Staff &staff) const
{
    for (const ModifierSet &set : m_sets) {
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            const QString id = editor.recordNamed("modifier_sets", set.name);
            QList<Modifier> choices =
                modifiersFromJson(transaction.rows.find(u"modifier_sets", id).value_or(Row()).value(u"choices"));
            for (const Modifier &choice : set.choices) {
                if (const auto held = std::ranges::find(choices, choice.name, &Modifier::name); held != choices.end())
                    *held = choice;
                else
                    choices << choice;
            }
            editor.entry().update(u"modifier_sets", id, {{"choices", modifiersToJson(choices)}});
        });
    }
}

QStringList ModifierRows::notes() const
{
    QStringList said = m_notes;
    if (m_leftOut > 0)
        said << plural(
            m_leftOut,
            QObject::tr(
                "1 modifier was left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others."),
            QObject::tr(
                "%L1 modifiers were left out. Each needs a name, a price of at least zero, and a set with fewer than 200 others."));
    return said;
}

} // namespace evertill
