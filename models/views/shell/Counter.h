#pragma once

#include "models/views/catalogue/CategoryListModel.h"
#include "models/views/customers/CustomerListModel.h"
#include "models/views/reports/AuditListModel.h"

#include "models/views/balances/BalancesController.h"
#include "models/views/catalogue/ProductEditor.h"
#include "models/views/catalogue/ProductListModel.h"
#include "models/views/customers/CustomerPrivacy.h"
#include "models/views/review/ReviewListModel.h"
#include "models/views/scales/ScaleSetup.h"
#include "models/views/selling/ItemEntry.h"
#include "models/views/selling/ParkedListModel.h"
#include "models/views/selling/PaymentController.h"
#include "models/views/selling/PriceChecker.h"
#include "models/views/selling/PrintController.h"
#include "models/views/selling/ReceiptLookUp.h"
#include "models/views/selling/RefundModel.h"
#include "models/views/selling/StoredValueEntry.h"
#include "models/views/selling/TenderChanger.h"
#include "models/views/setup/Checklist.h"
#include "models/views/setup/InvitationController.h"
#include "models/views/setup/ScannerTest.h"
#include "models/views/setup/SettingsController.h"
#include "models/views/setup/SyncDetails.h"
#include "models/views/shell/BackOffice.h"
#include "models/views/shell/TillDevices.h"
#include "models/views/shifts/ShiftListModel.h"
#include "models/views/staff/PeopleListModel.h"
#include "models/views/staff/PermissionListModel.h"
#include "models/views/staff/TillListModel.h"
#include "models/views/terminals/TerminalSetup.h"

#include <QTimer>

namespace evertill {

/// All that a signed-in person works with. Each part follows its own tables; this only joins one's deeds to another's.
class Counter : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(evertill::Session *session READ session CONSTANT)
    Q_PROPERTY(evertill::Approval *approval READ approval CONSTANT)
    Q_PROPERTY(evertill::PeopleListModel *people READ people CONSTANT)
    Q_PROPERTY(evertill::PermissionListModel *permissions READ permissions CONSTANT)
    Q_PROPERTY(evertill::TillListModel *tills READ tills CONSTANT)
    Q_PROPERTY(evertill::InvitationController *invitation READ invitation CONSTANT)
    Q_PROPERTY(evertill::AuditListModel *audit READ audit CONSTANT)
    Q_PROPERTY(QString decimalPoint READ decimalPoint NOTIFY shopChanged)
    Q_PROPERTY(evertill::Question *question READ question CONSTANT)
    Q_PROPERTY(evertill::ProductListModel *products READ products CONSTANT)
    Q_PROPERTY(evertill::CategoryListModel *categories READ categories CONSTANT)
    Q_PROPERTY(evertill::SaleController *sale READ sale CONSTANT)
    Q_PROPERTY(evertill::ItemEntry *entry READ entry CONSTANT)
    Q_PROPERTY(evertill::PaymentController *payment READ payment CONSTANT)
    Q_PROPERTY(evertill::BalancesInUse *balancesInUse READ balancesInUse CONSTANT)
    Q_PROPERTY(evertill::CardPrompt *cardPrompt READ cardPrompt CONSTANT)
    Q_PROPERTY(evertill::NewCards *newCards READ newCards CONSTANT)
    Q_PROPERTY(evertill::BalancePayments *balancePayments READ balancePayments CONSTANT)
    Q_PROPERTY(evertill::StoredValueEntry *storedValue READ storedValue CONSTANT)
    Q_PROPERTY(evertill::BalancesController *balances READ balances CONSTANT)
    Q_PROPERTY(evertill::BalanceHistory *customerHistory READ customerHistory CONSTANT)
    Q_PROPERTY(evertill::ParkedListModel *parked READ parked CONSTANT)
    Q_PROPERTY(evertill::SalesListModel *sales READ sales CONSTANT)
    Q_PROPERTY(evertill::RefundModel *refund READ refund CONSTANT)
    Q_PROPERTY(evertill::PriceChecker *priceCheck READ priceCheck CONSTANT)
    Q_PROPERTY(evertill::TenderChanger *tenderChange READ tenderChange CONSTANT)
    Q_PROPERTY(evertill::ScannerTest *scannerTest READ scannerTest CONSTANT)
    Q_PROPERTY(evertill::CustomerListModel *customers READ customers CONSTANT)
    Q_PROPERTY(evertill::ShiftListModel *shifts READ shifts CONSTANT)
    Q_PROPERTY(evertill::ReviewListModel *review READ review CONSTANT)
    Q_PROPERTY(evertill::PrintController *printing READ printing CONSTANT)
    Q_PROPERTY(evertill::BackOffice *office READ office CONSTANT)
    Q_PROPERTY(evertill::SettingsController *settings READ settings CONSTANT)
    Q_PROPERTY(evertill::TerminalSetup *terminalSetup READ terminalSetup CONSTANT)
    Q_PROPERTY(evertill::ScaleSetup *scaleSetup READ scaleSetup CONSTANT)
    Q_PROPERTY(evertill::Checklist *checklist READ checklist CONSTANT)
    Q_PROPERTY(evertill::SyncController *sync READ sync CONSTANT)
    Q_PROPERTY(evertill::SyncDetails *syncDetails READ syncDetails CONSTANT)
    Q_PROPERTY(evertill::ReceiptLookUp *receiptLookUp READ receiptLookUp CONSTANT)
    Q_PROPERTY(evertill::ReceiptLookUp *purchaseLookUp READ purchaseLookUp CONSTANT)
    Q_PROPERTY(evertill::CustomerPrivacy *privacy READ privacy CONSTANT)
    Q_PROPERTY(evertill::ProductEditor *editor READ editor CONSTANT)

public:
    Counter(Replica &replica, Staff staff, Checkout &checkout, SyncController &sync, PrintQueue &printQueue,
            TillDevices &devices);

    const Staff &staff() const { return m_staff; }

    Session *session() { return &m_session; }
    Approval *approval() { return &m_approval; }
    PeopleListModel *people() { return &m_people; }
    PermissionListModel *permissions() { return &m_permissions; }
    TillListModel *tills() { return &m_tills; }
    InvitationController *invitation() { return &m_invitation; }
    AuditListModel *audit() { return &m_audit; }
    QString decimalPoint() const { return m_shop.format().decimalPoint(); }
    Question *question() { return &m_question; }
    ProductListModel *products() { return &m_products; }
    CategoryListModel *categories() { return &m_categories; }
    SaleController *sale() { return &m_sale; }
    ItemEntry *entry() { return &m_entry; }
    PaymentController *payment() { return &m_payment; }
    BalancesInUse *balancesInUse() { return &m_balancesInUse; }
    CardPrompt *cardPrompt() { return &m_cardPrompt; }
    NewCards *newCards() { return &m_newCards; }
    BalancePayments *balancePayments() { return &m_balancePayments; }
    StoredValueEntry *storedValue() { return &m_storedValue; }
    BalancesController *balances() { return &m_balances; }
    BalanceHistory *customerHistory() { return &m_customerHistory; }
    ParkedListModel *parked() { return &m_parked; }
    SalesListModel *sales() { return &m_sales; }
    RefundModel *refund() { return &m_refund; }
    PriceChecker *priceCheck() { return &m_priceCheck; }
    TenderChanger *tenderChange() { return &m_tenderChange; }
    ScannerTest *scannerTest() { return &m_scannerTest; }
    CustomerListModel *customers() { return &m_customers; }
    ShiftListModel *shifts() { return &m_shifts; }
    ReviewListModel *review() { return &m_review; }
    PrintController *printing() { return &m_printing; }
    BackOffice *office() { return &m_office; }
    SettingsController *settings() { return &m_settings; }
    TerminalSetup *terminalSetup() { return &m_terminalSetup; }
    ScaleSetup *scaleSetup() { return &m_scaleSetup; }
    Checklist *checklist() { return &m_checklist; }
    SyncController *sync() { return &m_sync; }
    SyncDetails *syncDetails() { return &m_syncDetails; }
    ReceiptLookUp *receiptLookUp() { return &m_receiptLookUp; }
    ReceiptLookUp *purchaseLookUp() { return &m_purchaseLookUp; }
    CustomerPrivacy *privacy() { return &m_privacy; }
    ProductEditor *editor() { return &m_editor; }

    /// Whatever the scanner sends: for the scanner's test, a form, a price check or the back office while one of those
    /// wants it, goods that come back while a refund is open, and otherwise goods to sell. Says whether to sound that
    /// it failed.
    bool scan(const QString &typed, const QString &byPosition = {});

signals:
    void shopChanged();
    // Passed on from list models, whose signals qmllint cannot follow.
    void refunded();
    void exchangeBegun();

private:
    void connectSelling();
    void connectBalances();
    void connectShiftClose();
    void followClock();
    BalancePayments::Cards cards() { return {m_balancesInUse, m_cardPrompt, m_newCards}; }
    void scanAtCounter(const QString &code);

    Replica &m_replica;
    ShopProfile m_shop;
    Staff m_staff;
    SyncController &m_sync;
    Session m_session;
    Approval m_approval;
    Question m_question;
    ProductListModel m_products;
    CategoryListModel m_categories;
    SaleController m_sale;
    ItemEntry m_entry;
    TerminalPayments m_terminal;
    PaymentController m_payment;
    BalancesInUse m_balancesInUse;
    CardPrompt m_cardPrompt;
    NewCards m_newCards;
    BalancePayments m_balancePayments;
    StoredValueEntry m_storedValue;
    ParkedListModel m_parked;
    SalesListModel m_sales;
    RefundModel m_refund;
    CustomerListModel m_customers;
    ShiftListModel m_shifts;
    ReviewListModel m_review;
    PrintController m_printing;
    BackOffice m_office;
    BalancesController m_balances;
    BalanceHistory m_customerHistory;
    SettingsController m_settings;
    SyncDetails m_syncDetails;
    ProductEditor m_editor;
    PeopleListModel m_people;
    PermissionListModel m_permissions;
    TillListModel m_tills;
    InvitationController m_invitation;
    AuditListModel m_audit;
    Checklist m_checklist;
    PriceChecker m_priceCheck;
    TenderChanger m_tenderChange;
    ScannerTest m_scannerTest;
    ReceiptLookUp m_receiptLookUp;
    ReceiptLookUp m_purchaseLookUp;
    CustomerPrivacy m_privacy;
    TerminalSetup m_terminalSetup;
    ScaleSetup m_scaleSetup;
    bool m_scanHasFailed = false;
    QTimer m_clockWatch;
};

} // namespace evertill
