import fc from 'fast-check';

// Every run tries the same cases. To try others: FC_SEED=7 pnpm test
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });
