#pragma once

#include "models/shop/reports/ReportSource.h"
#include "models/views/common/LatestTask.h"
#include "models/views/common/SyncController.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// Which days and which stores a page of figures is of. It asks the server if that answers, and otherwise this till.
class Enquiry : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    /// Of the two lists below.
    Q_PROPERTY(int period MEMBER m_period NOTIFY asked)
    Q_PROPERTY(int source MEMBER m_source NOTIFY asked)
    /// The last is for the dates that are typed in `from` and `to`.
    Q_PROPERTY(QList<QString> periods READ periods CONSTANT)
    Q_PROPERTY(QList<QString> sources MEMBER m_sourceNames NOTIFY changed)
    Q_PROPERTY(QString from MEMBER m_from NOTIFY asked)
    Q_PROPERTY(QString to MEMBER m_to NOTIFY asked)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum class Period { Today, Yesterday, Week, ThirtyDays, ThisMonth, LastMonth };
    enum class Manner {
        Usual,
        /// For a page that nobody has asked for: it asks for a password only once someone chooses a source.
        Unobtrusive,
        /// This till is no source.
        ServerOnly
    };
    using Job = std::function<LatestTask::Show(const BackgroundTask::Tools &, const Staff &, const ReportScope &)>;

    struct Parts
    {
        Replica &replica;
        const ShopProfile &shop;
        Session &session;
        SyncController &sync;
    };

    Enquiry(const Parts &parts, Period period, Manner manner = Manner::Usual);

    static QStringList periods();
    bool busy() const { return m_task.isRunning(); }
    /// For when the page opens.
    Q_INVOKABLE void begin();
    /// Chooses that store for the next begin().
    void aimAt(const QString &storeId) { m_wantedStoreId = storeId; }
    /// What a controller does whenever it is asked().
    void run(const Job &job);

signals:
    void asked();
    void changed();
    /// There are no figures to show.
    void failed();

private:
    void listSources();
    bool asksServer() const { return m_source > 0 || m_manner == Manner::ServerOnly; }
    ReportScope scope() const;
    void fail(const Error &error, bool isUnasked);

    Parts m_parts;
    Manner m_manner;
    int m_period;
    int m_source = 0;
    QString m_from;
    QString m_to;
    QStringList m_sourceNames;
    QStringList m_storeIds;
    QString m_wantedStoreId;
    bool m_isOpening = false;
    QString m_problem;
    QString m_serverProblem;
    LatestTask m_task;
};

} // namespace evertill
