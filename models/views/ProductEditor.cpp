#include "models/views/ProductEditor.h"

#include "models/shop/TypedText.h"
#include "models/views/Problem.h"

namespace evertill {

QVariantMap ProductEditor::load(const QString &productId)
{
    m_productId = productId;
    m_loaded = stored();
    return m_loaded;
}

QVariantMap ProductEditor::stored() const
{
    const Product product = m_replica
                                .read([&](Transaction &transaction) {
                                    return Catalogue(transaction).byId(m_productId).value_or(Product());
                                })
                                .value_or(Product());
    const auto typed = [&](QString number) { return number.replace(u'.', m_shop.format().decimalPoint()); };
    return {{"name", product.name},
            {"price", product.price ? typed(product.price->toString(m_shop.rules.currency.digits)) : QString()},
            {"stock", product.tracksStock ? typed(product.stock.toString()) : QString()},
            {"description", product.description}};
}

QString ProductEditor::save(const QVariantMap &form)
{
    return problemOf([&] {
        const QVariantMap current = stored();
        QMap<QString, QString> fields;
        for (auto field = form.begin(); field != form.end(); ++field) {
            const QString shown = m_loaded.value(field.key()).toString();
            // A level that someone types is a count, whatever has been sold meanwhile.
            const QString text = field.key() == u"stock"
                                     ? field->toString()
                                     : reconciled(shown, field->toString(), current.value(field.key()).toString(),
                                                  field.key() == u"description");
            const bool isNumber = field.key() == u"price" || field.key() == u"stock";
            if (text != shown)
                fields.insert(field.key(), isNumber ? must(m_shop.format().plainAmount(text)) : text);
        }
        must(editProduct(m_replica, m_staff, m_productId, fields));
        emit saved();
    });
}

QString ProductEditor::remove()
{
    return problemOf([&] {
        must(deleteProduct(m_replica, m_staff, m_productId));
        emit saved();
    });
}

} // namespace evertill
