@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.overview.Chart
@import dev.assay.ports.in.overview.Overview
@import java.util.List
@param Chart chart
@param List<Overview.Day> days
<div class="chart">
  <div class="axis" aria-hidden="true"><span>${Show.number(chart.top())}</span><span>${Show.number(chart.top() / 2)}</span><span>0</span></div>
  <svg role="img" aria-label="Orders for each day: ${chart.total(Overview.Day::issued)} issued, ${chart.total(Overview.Day::warned)} warned and ${chart.total(Overview.Day::denied)} denied in all">
    <line x2="100%"/><line x2="100%" y1="50%" y2="50%"/><line x2="100%" y1="100%" y2="100%"/>
    @for(Chart.Block block : chart.blocks())
      <rect class="${block.tone()}" x="${block.x()}" y="${block.y()}" width="${block.width()}" height="${block.height()}"><title>${block.label()}</title></rect>
    @endfor
  </svg>
  <div class="dates" aria-hidden="true"><span>${Show.day(days.get(0).date())}</span><span>${Show.day(days.get(days.size() / 2).date())}</span><span>Today</span></div>
</div>
