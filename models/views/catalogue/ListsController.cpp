#include "models/views/catalogue/ListsController.h"

#include "models/shop/common/TypedText.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

ListsController::ListsController(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_shop(shop), m_staff(staff),
      m_lines(replica, [this](Transaction &transaction, qsizetype) { return linesOfList(transaction, m_list); }),
      m_keyPage(replica, staff)
{
    watchTables(replica, &m_lines,
                {"products", "categories", "suppliers", "taxes", "stores", "shops", "key_pages", "quick_keys",
                 "modifier_sets", "levies", "packs", "payout_kinds", "saved_discounts", "reasons", "tender_limits"});
    connect(&m_lines, &LineListModel::chosen, this, [this] {
        m_problem.clear();
        emit changed();
    });
}

void ListsController::setList(int list)
{
    m_list = ShopList(std::clamp(list, 0, int(shopListNames().size()) - 1));
    m_lines.reloadAt({});
}

QList<ListField> ListsController::storedFields() const
{
    return m_replica.read([&](Transaction &transaction) { return fieldsOfListed(transaction, m_list, m_formId); })
        .value_or(QList<ListField>());
}

QVariantList ListsController::loadForm(bool isNew)
{
    m_formId = isNew ? QString() : m_lines.chosenKey();
    m_form = storedFields();
    QVariantList form;
    for (const ListField &field : std::as_const(m_form))
        form << QVariantMap{{"name", field.name},      {"label", field.label}, {"value", field.value},
                            {"kind", int(field.kind)}, {"hint", field.hint},   {"options", field.options}};
    return form;
}

QString ListsController::save(const QVariantMap &form)
{
    return problemOf([&] {
        const QList<ListField> current = storedFields();
        QMap<QString, QString> fields;
        for (qsizetype index = 0; index < m_form.size(); ++index) {
            const ListField &shown = m_form.at(index);
            if (const QString typed = form.value(shown.name, shown.value).toString();
                typed != shown.value || m_formId.isEmpty())
                fields.insert(shown.name,
                              reconciled(shown.value, typed, current.value(index).value, shown.name == u"note"));
        }
        m_lines.reloadAt(must(saveListed(m_replica, m_staff, m_list, m_formId, fields)));
    });
}

void ListsController::remove()
{
    conclude(removeListed(m_replica, m_staff, m_list, m_lines.chosenKey()));
}

void ListsController::move(int step)
{
    conclude(moveListed(m_replica, m_staff, m_list, m_lines.chosenKey(), step));
}

void ListsController::setUsualTax(bool isUsual)
{
    conclude(evertill::setUsualTax(m_replica, m_staff, m_lines.chosenKey(), isUsual));
}

void ListsController::conclude(const Result<> &outcome)
{
    m_problem = outcome ? QString() : outcome.error().message;
    emit changed();
}

} // namespace evertill
