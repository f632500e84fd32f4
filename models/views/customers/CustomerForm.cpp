#include "models/views/customers/CustomerForm.h"

namespace evertill {

Customer CustomerForm::edited() const
{
    return {m_shown.id, m_name, m_email,   m_phone,     m_note,  m_company,    m_address,
            m_postcode, m_city, m_country, m_taxNumber, m_group, m_memberCard, m_creditLimit};
}

void CustomerForm::load(const Customer &customer)
{
    m_shown = customer;
    m_name = customer.name;
    m_email = customer.email;
    m_phone = customer.phone;
    m_note = customer.note;
    m_company = customer.company;
    m_address = customer.address;
    m_postcode = customer.postcode;
    m_city = customer.city;
    m_country = customer.country;
    m_taxNumber = customer.taxNumber;
    m_group = customer.group;
    m_memberCard = customer.memberCard;
    m_creditLimit = customer.creditLimit;
    emit changed();
}

} // namespace evertill
