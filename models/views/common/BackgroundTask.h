#pragma once

#include "sync/client/HttpTransport.h"
#include "sync/replica/database/Replica.h"

#include <QThread>

namespace evertill {

/// Runs one slow job at a time off the window's thread, with its own connections to the replica and the network.
class BackgroundTask : public QObject
{
    Q_OBJECT

public:
    struct Tools
    {
        Replica &replica;
        Transport &transport;
        const StopFlag &stop;
    };

    BackgroundTask() = default;
    /// Stops the job and waits for it, which is prompt.
    ~BackgroundTask() override;
    Q_DISABLE_COPY_MOVE(BackgroundTask)

    bool isRunning() const { return m_thread != nullptr; }
    void cancel();

    /// `work` may throw a Refusal. `done` gets its result on this object's thread.
    template <class Work, class Done>
    void start(const Replica &replica, Work work, Done done)
    {
        using Outcome = Result<std::invoke_result_t<Work, const Tools &>>;
        const auto outcome = std::make_shared<std::optional<Outcome>>();
        launch(
            [outcome, work, source = replica.source(), environment = replica.environment()](const StopFlag &stop) {
                *outcome = attempt([&] {
                    const auto own = must(Replica::open(source, environment, WriteLock::Priority::Background));
                    HttpTransport transport(&stop);
                    return work(Tools{*own, transport, stop});
                });
            },
            [outcome, done] { done(**outcome); });
    }

    /// For the job: runs `update` on this object's thread.
    void post(std::function<void()> update);

private:
    void launch(std::function<void(const StopFlag &)> job, std::function<void()> finish);

    std::unique_ptr<StopFlag> m_stop;
    std::unique_ptr<QThread> m_thread;
};

} // namespace evertill
