# mkdir -p docker/data && DORMOUSE_USER="$(id -u):$(id -g)" docker compose -f docker/compose.yaml up --build
#
# The containers talk plain TCP on a network of their own, which publishes no port and has no way out.
# The coordinator reads graphs from docker/data, and writes reports there.
# Each JVM's heap may grow to 75% of its container's limit; see "Sizing" in docs/cluster.md.
services:
  coordinator:
    build: &build
      context: ..
      dockerfile: docker/Dockerfile
    env_file: cluster.env
    environment:
      DORMOUSE_ROLE: coordinator
    user: ${DORMOUSE_USER:-10001}
    mem_limit: ${DORMOUSE_COORDINATOR_MEMORY:-1g}
    volumes:
      - ./data:/data
  worker:
    build: *build
    env_file: cluster.env
    environment:
      DORMOUSE_ROLE: worker
    mem_limit: ${DORMOUSE_WORKER_MEMORY:-2g}
    deploy:
      replicas: 2 # DORMOUSE_WORKERS in cluster.env
networks:
  default:
    internal: true
