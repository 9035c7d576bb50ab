@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.ports.in.workbench.Replay
<%-- What a run over orders or certificates found, by requester and rule. --%>
@param Replay report
@param Section examples
!{int most = 100;}
<table>
  <thead><tr><th>Rule</th><th>Requested By</th><th>Example</th><th>${examples.label()}</th><th>Decision</th></tr></thead>
  <tbody>
    @for(Replay.Group group : report.groups().stream().limit(most).toList())
      <tr>
        <td><span class="name">${Show.label(group.code())}</span><small>${group.policy() == null ? "Baseline" : group.policy()}</small></td>
        <td>@template.records.party(group.requester())</td>
        <td><a href="${examples.path(group.example().id())}" target="_blank">${Show.title(group.example().names(), "")}</a></td>
        <td class="tight" data-label="${examples.label()}">${Show.number(group.count())}</td>
        <td class="tight">@if(group.before() != null)<span class="muted">${Show.label(group.before())} →</span>@endif @template.frame.badge(group.after())</td>
      </tr>
    @endfor
  </tbody>
</table>
@if(report.groups().size() > most)<p class="padded muted">These are the largest ${most} of ${report.groups().size()} groups; <code>assay policy replay</code> lists all.</p>@endif
