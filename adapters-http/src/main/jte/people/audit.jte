@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.audit.AuditEntry
@import dev.assay.domain.audit.AuditEvent
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<AuditEntry> page
@template.frame.page(visit = visit, section = Section.AUDIT, title = "Audit log", lead = "Every order, sign-in and administrative change, newest first.", body = @`
  <div class="card">
    <table>
      <thead><tr><th>Event</th><th>By</th><th>On</th><th>Time</th></tr></thead>
      <tbody>
        @for(AuditEntry entry : page.items())
          !{AuditEvent event = entry.event();}
          <tr>
            <td class="tight"><span class="name">${event.action()}</span></td>
            <td class="tight">${event.actor()}</td>
            <td>@if(event.action().startsWith("order."))<a href="${Section.ORDERS.path(event.target())}">${event.target()}</a>@else${event.target()}@endif<small>${event.detail()}</small></td>
            <td class="tight muted">${Show.moment(event.at())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
    @template.frame.pager(visit, "/audit", page)
  </div>
`)
