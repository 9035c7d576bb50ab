package dev.assay.server.wiring;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.ElementsIntoSet;
import dagger.multibindings.IntoSet;
import dev.assay.adapters.http.api.AlertRoutes;
import dev.assay.adapters.http.api.Bearer;
import dev.assay.adapters.http.outbound.webhook.SignedWebhook;
import dev.assay.adapters.http.web.Routes;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.store.SqlActivityStore;
import dev.assay.adapters.persistence.store.SqlAlertStore;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.domain.alert.WebhookSettings;
import dev.assay.ports.in.alert.DeliverAlerts;
import dev.assay.ports.in.alert.ManageAlerts;
import dev.assay.ports.in.alert.RaiseAlert;
import dev.assay.ports.in.overview.FollowOrders;
import dev.assay.ports.in.overview.ShowOverview;
import dev.assay.ports.out.store.ActivityStore;
import dev.assay.ports.out.store.AlertStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import javax.inject.Singleton;

/** The overview and alerts. */
@Module
final class AlertModule {

    private AlertModule() {}

    @Provides
    static AlertStore alertStore(Database database) {
        return new SqlAlertStore(database);
    }

    @Provides
    static ActivityStore activityStore(Database database) {
        return new SqlActivityStore(database);
    }

    @Provides
    static RaiseAlert raise(AlertStore store, ServerConfig config, Clock clock) {
        return new RaiseAlert(store, config.webhook() != null, clock);
    }

    @Provides
    @Singleton
    static FollowOrders follow(ActivityStore store, RaiseAlert alerts, Clock clock) {
        return new FollowOrders(store, alerts, clock);
    }

    @Provides
    static ManageAlerts manage(AlertStore store, FollowOrders orders, Clock clock) {
        return new ManageAlerts(store, orders::catchUp, clock);
    }

    @Provides
    static ShowOverview overview(ActivityStore store, FollowOrders orders, AlertStore alerts, Clock clock) {
        return new ShowOverview(store, orders, alerts, clock);
    }

    @Provides
    @IntoSet
    static Chore followOrders(FollowOrders orders) {
        return new Chore("count new orders", Duration.ofSeconds(5), orders::advance);
    }

    @Provides
    @IntoSet
    static Chore tidyExpiries(ShowOverview overview) {
        return new Chore("tidy the expiring certificates", Duration.ofMinutes(1), overview::tidy);
    }

    @Provides
    @IntoSet
    static Chore pruneAlerts(ManageAlerts alerts) {
        return new Chore("prune alerts", Duration.ofHours(6), alerts::prune);
    }

    @Provides
    @ElementsIntoSet
    static Set<Chore> deliverAlerts(AlertStore store, ServerConfig config, Clock clock) {
        WebhookSettings webhook = config.webhook();
        if (webhook == null) {
            return Set.of();
        }
        DeliverAlerts delivery = new DeliverAlerts(store, new SignedWebhook(webhook, clock), clock);
        return Set.of(new Chore("deliver alerts", Duration.ofSeconds(1), delivery::deliverDue));
    }

    @Provides
    @IntoSet
    static Routes routes(Bearer bearer, ManageAlerts alerts, ShowOverview overview) {
        return new AlertRoutes(bearer, alerts, overview);
    }
}
