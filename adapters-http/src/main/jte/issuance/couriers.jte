@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.adapters.http.portal.issuance.MethodForm
@import dev.assay.domain.courier.CourierRecord
@import dev.assay.domain.settings.Settings
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<CourierRecord> page
@param Settings settings
@template.frame.page(visit = visit, section = Section.COURIERS, title = "Couriers", lead = "Each runs on a host, proves who it is, and keeps that host's certificates fresh.",
    actions = @`<a class="button primary" href="/new-courier">Register a courier</a>`, body = @`
  <div class="card">
    @if(page.items().isEmpty())
      @template.frame.empty(title = "No couriers yet", body = @`<a href="/new-courier">Register one</a> to get a <code>config.yaml</code> that is ready to run.`)
    @else
      <table>
        <thead><tr><th>Name</th><th>Method</th><th>Allowed names</th><th>Last seen</th><th>Status</th></tr></thead>
        <tbody>
          @for(CourierRecord courier : page.items())
            <tr>
              <td><a class="name" href="${Section.COURIERS.path(courier.name())}">${courier.name()}</a></td>
              <td class="tight">${MethodForm.of(courier.trust().method()).label()}</td>
              <td>@template.frame.tags(courier.grants().entries(), 2)</td>
              <td class="tight" data-label="Seen">@template.frame.when(visit, courier.lastSeen())</td>
              <td class="tight">@template.frame.badge(!courier.enabled() ? "disabled" : settings.forbidding(courier.trust().method()).isPresent() ? "method_off" : "enabled")</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @template.frame.pager(visit, "/couriers", page)
  </div>
`)
