export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Opens a new page, in a context of its own, for the time that `use` takes. */
export async function withPage(browser, address, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const client = await page.createCDPSession();
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  const taskTime = async () => {
    const { metrics } = await client.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  /** Milliseconds of main-thread CPU time while `work` runs. */
  const time = async (work) => {
    const start = await taskTime();
    await work();
    return (await taskTime()) - start;
  };
  try {
    await page.setViewport({ width: 1000, height: 700 });
    await page.goto(address);
    return await use({ page, client, time });
  } finally {
    await context.close();
  }
}

export function judge(label, ratio, target) {
  const isMet = ratio <= target;
  console.log(
    `${label}: ${ratio.toFixed(2)} (target ${target.toFixed(2)}: ${isMet ? 'met' : 'MISSED'})`,
  );
  if (!isMet) process.exitCode = 1;
}
