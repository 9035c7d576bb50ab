@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.adapters.http.portal.overview.Chart
@import dev.assay.domain.access.Permission
@import dev.assay.domain.alert.Alert
@import dev.assay.domain.certificate.IssuedCertificate
@import dev.assay.ports.in.overview.Overview
@import java.time.Duration
@import java.time.Instant
@import java.util.List
@param Visit visit
@param Overview overview
@param Chart chart
@param List<Alert> alerts
@template.frame.page(visit = visit, section = Section.OVERVIEW, title = "Overview", lead = "The last " + overview.days().size() + " days, and what needs you next.", body = @`
  <section class="card" aria-label="Orders">
    <div class="figures">
      <a href="/orders?outcome=allowed"><span class="key good">Issued</span><strong>${Show.number(chart.total(Overview.Day::issued))}</strong></a>
      <a href="/orders?outcome=warned"><span class="key warn">Warned</span><strong>${Show.number(chart.total(Overview.Day::warned))}</strong></a>
      <a href="/orders?outcome=denied"><span class="key bad">Denied</span><strong>${Show.number(chart.total(Overview.Day::denied))}</strong></a>
      <a href="/alerts"><span>Open alerts</span><strong>${Show.number(overview.openAlerts())}</strong></a>
    </div>
    @if(chart.blocks().isEmpty())
      @template.frame.empty(title = "No orders in this time", body = @`
        <a href="/request">Request a certificate</a>@if(visit.may(Permission.MANAGE_PKI)), <a href="/new-courier">register a courier</a> to renew by itself, or <a href="/new-acme-account">add an ACME account</a>@endif.
      `)
    @else
      @template.overview.chart(chart, overview.days())
    @endif
  </section>
  <div class="columns level">
    @template.frame.card(title = "Expiring soon", lead = "Within 30 days, and not yet renewed", padded = false, aside = @`<a href="/certificates?expires_within_days=30">All</a>`, body = @`
      @if(overview.expiring().isEmpty())@template.frame.empty(title = "Nothing is about to expire", body = @`Certificates appear here 30 days before they end.`)@endif
      <ul class="rows">
        @for(IssuedCertificate certificate : overview.expiring().stream().limit(5).toList())
          !{Instant end = certificate.validity().notAfter();}
          <li>
            <div><a class="name" href="${Section.CERTIFICATES.path(certificate.serial())}">${Show.title(certificate)}</a><small>${Show.kind(certificate.requestedBy())} ${certificate.requestedBy().name()}</small></div>
            <span class="badge ${Duration.between(visit.now(), end).toDays() < 7 ? "warn" : "plain"}">@template.frame.when(visit, end)</span>
          </li>
        @endfor
      </ul>
    `)
    @template.frame.card(title = "Most broken rules", lead = "By the number of orders", padded = false, aside = @`<a href="/policies">Policies</a>`, body = @`
      @if(overview.brokenRules().isEmpty())@template.frame.empty(title = "No rule was broken", body = @`Rules that deny or warn are counted here.`)@endif
      <ul class="rows">
        @for(Overview.BrokenRule rule : overview.brokenRules().stream().limit(5).toList())
          <li>
            <div><span class="name">${Show.label(rule.code())}</span><small>@if(rule.policy() == null)Baseline@else<a href="${Section.POLICIES.path(rule.policy())}/history">${rule.policy()}</a>@endif</small></div>
            <progress max="${overview.brokenRules().get(0).orders()}" value="${rule.orders()}" aria-hidden="true"></progress>
            <span class="tally">${Show.number(rule.orders())}</span>
          </li>
        @endfor
      </ul>
    `)
    @template.frame.card(title = "Couriers in trouble", lead = "Their last run failed, or a renewal is overdue", padded = false, body = @`
      @if(overview.couriers().isEmpty())@template.frame.empty(title = "No courier needs attention", body = @`One that fails or falls behind appears here.`)@endif
      <ul class="rows bounded">
        @for(Overview.CourierTrouble courier : overview.couriers())
          <li>
            <div>
              @if(visit.may(Permission.MANAGE_PKI))<a class="name" href="${Section.COURIERS.path(courier.name())}">${courier.name()}</a>@else<span class="name">${courier.name()}</span>@endif
              <small>${Show.sentence(courier.detail())} @if(courier.orderId() != null)<a href="${Section.ORDERS.path(courier.orderId())}">See why</a>@endif</small>
            </div>
            @template.frame.badge(courier.trouble())
          </li>
        @endfor
      </ul>
    `)
    @template.frame.card(title = "Open alerts", lead = "The newest that nobody has acknowledged", padded = false, aside = @`<a href="/alerts">All</a>`, body = @`
      @if(alerts.isEmpty())@template.frame.empty(title = "No open alerts", body = @`An order that breaks a soft rule raises one.`)@endif
      <ul class="rows">
        @for(Alert alert : alerts)<li>@template.overview.alert(visit, alert)</li>@endfor
      </ul>
    `)
  </div>
`)
