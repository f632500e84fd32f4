#include "models/views/catalogue/ProductForm.h"

#include "sync/protocol/Description.h"

#include <QMetaProperty>
#include <QRegularExpression>

namespace evertill {

namespace {

/// By the names of their fields.
const QMap<QString, QMetaProperty> &formProperties()
{
    static const auto properties = [] {
        QMap<QString, QMetaProperty> found;
        const QMetaObject &form = ProductForm::staticMetaObject;
        for (int index = form.propertyOffset(); index < form.propertyCount(); ++index)
            found.insert(QString(form.property(index).name()).replace(QRegularExpression("([A-Z])"), "_\\1").toLower(),
                         form.property(index));
        return found;
    }();
    return properties;
}

} // namespace

ProductFields ProductForm::fields() const
{
    ProductFields all = m_ownFields;
    for (auto property = formProperties().cbegin(); property != formProperties().cend(); ++property)
        all.insert(property.key(), property->read(this).toString());
    return all;
}

void ProductForm::setFields(ProductFields fields)
{
    for (auto property = formProperties().cbegin(); property != formProperties().cend(); ++property)
        property->write(this, fields.take(property.key()));
    fields.removeIf([](ProductFields::iterator field) { return !field.key().startsWith(addedPrefix); });
    m_ownFields = fields;
}

} // namespace evertill
