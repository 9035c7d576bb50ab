@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.workbench.Replay
@param Visit visit
@param Replay report = null
@template.policy.workbench(visit = visit, path = "/policy-compliance", body = @`
  @template.frame.card(title = "Live certificates against today's policies", padded = false,
      lead = report == null ? null : Show.number(report.found()) + " of " + Show.count(report.examined(), "live certificate") + " would not pass cleanly.",
      aside = @`@template.frame.post(visit = visit, action = "/policy-compliance", body = @`<button class="button">Check now</button>`)`, body = @`
    @if(report == null)
      @template.frame.empty(title = "Not checked yet", body = @`Policies change after certificates are issued. The check reads every live one, and changes nothing.`)
    @elseif(report.groups().isEmpty())
      @template.frame.empty(title = "All keep the rules", body = @`No live certificate breaks a policy or the block list.`)
    @else
      @template.policy.groups(report, Section.CERTIFICATES)
    @endif
  `)
`)
