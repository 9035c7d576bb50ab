@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.alert.Alert
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<Alert> page
@param boolean all
@template.frame.page(visit = visit, section = Section.ALERTS, title = "Alerts", lead = "What went through, but should not go unnoticed.", actions = @`
  @if(!all && !page.items().isEmpty())
    @template.frame.confirm(visit = visit, id = "all", action = "/alerts/acknowledge", label = "Acknowledge all", question = "Acknowledge these alerts?", grave = false, body = @`
      <input type="hidden" name="id" value="${page.items().get(0).id()}"><input type="hidden" name="earlier" value="on">
      <p>That is all on this page, and all older ones. Any that came since stay open.</p>
    `)
  @endif
`, body = @`
  <nav class="tabs" aria-label="Alerts"><a href="/alerts" aria-current="${all ? null : "page"}">Open</a><a href="/alerts?all=on" aria-current="${all ? "page" : null}">All</a></nav>
  <div class="card">
    @if(page.items().isEmpty())
      @template.frame.empty(title = all ? "No alerts" : "No open alerts", body = @`An order that breaks a soft rule raises one. To get them elsewhere too, set a webhook in <code>assay.yaml</code>.`)
    @endif
    <ul class="rows">
      @for(Alert alert : page.items())
        <li>
          @template.overview.alert(visit, alert)
          @if(alert.acknowledgedAt() == null)
            @template.frame.post(visit = visit, action = "/alerts/acknowledge", body = @`<button class="button small" name="id" value="${alert.id()}">Acknowledge</button>`)
          @endif
        </li>
      @endfor
    </ul>
    @template.frame.pager(visit, "/alerts", page)
  </div>
`)
