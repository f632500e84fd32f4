#include "models/views/ProductEditor.h"

#include "models/views/Problem.h"

namespace evertill {

QVariantMap ProductEditor::load(const QString &productId)
{
    const Product product =
        m_replica
            .read([&](Transaction &transaction) { return Catalogue(transaction).byId(productId).value_or(Product()); })
            .value_or(Product());
    const auto typed = [&](QString number) { return number.replace(u'.', m_shop.format().decimalPoint()); };
    m_productId = productId;
    m_loaded = {{"name", product.name},
                {"price", product.price ? typed(product.price->toString(m_shop.rules.currency.digits)) : QString()},
                {"stock", product.tracksStock ? typed(product.stock.toString()) : QString()},
                {"description", product.description}};
    return m_loaded;
}

QString ProductEditor::save(const QVariantMap &form)
{
    return problemOf([&] {
        QMap<QString, QString> fields;
        for (auto field = form.begin(); field != form.end(); ++field) {
            const QString text = field->toString();
            const bool isNumber = field.key() == u"price" || field.key() == u"stock";
            if (text != m_loaded.value(field.key()).toString())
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
