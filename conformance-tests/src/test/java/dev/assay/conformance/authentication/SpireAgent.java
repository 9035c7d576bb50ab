package dev.assay.conformance.authentication;

import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.ChannelOption;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.unix.DomainSocketAddress;
import io.grpc.stub.StreamObserver;
import io.spiffe.workloadapi.grpc.SpiffeWorkloadAPIGrpc;
import io.spiffe.workloadapi.grpc.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The SPIFFE Workload API: a real gRPC server on a Unix socket. */
final class SpireAgent extends SpiffeWorkloadAPIGrpc.SpiffeWorkloadAPIImplBase
        implements ServerInterceptor, AutoCloseable {
    static final String ID = "spiffe://example.org/web";

    /** For how many more calls the workload has no identity. */
    final AtomicInteger unattested = new AtomicInteger();

    private final Cloud cloud;
    private final Path socket;
    private final EventLoopGroup loop = new EpollEventLoopGroup(1);
    private final Server server;

    SpireAgent(Cloud cloud, Path socket) throws IOException {
        this.cloud = cloud;
        this.socket = socket;
        server = NettyServerBuilder.forAddress(new DomainSocketAddress(socket.toFile()))
                .channelType(EpollServerDomainSocketChannel.class)
                .withChildOption(ChannelOption.SO_KEEPALIVE, null)
                .bossEventLoopGroup(loop)
                .workerEventLoopGroup(loop)
                .addService(this)
                .intercept(this)
                .build()
                .start();
    }

    String address() {
        return "unix://" + socket;
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        if ("true".equals(headers.get(Metadata.Key.of("workload.spiffe.io", Metadata.ASCII_STRING_MARSHALLER)))) {
            return next.startCall(call, headers);
        }
        call.close(Status.INVALID_ARGUMENT, new Metadata());
        return new ServerCall.Listener<>() {};
    }

    @Override
    public void fetchJWTSVID(Workload.JWTSVIDRequest request, StreamObserver<Workload.JWTSVIDResponse> answer) {
        if (request.getAudienceCount() == 0) {
            answer.onError(Status.INVALID_ARGUMENT.asException());
        } else if (unattested.getAndUpdate(left -> Math.max(0, left - 1)) > 0
                || !List.of("", ID).contains(request.getSpiffeId())) {
            answer.onError(Status.PERMISSION_DENIED
                    .withDescription("no identity issued")
                    .asException());
        } else {
            answer.onNext(Workload.JWTSVIDResponse.newBuilder()
                    .addSvids(Workload.JWTSVID
                            .newBuilder()
                            .setSpiffeId(ID)
                            .setSvid(cloud.token(ID, request.getAudience(0))))
                    .build());
            answer.onCompleted();
        }
    }

    @Override
    public void close() {
        server.shutdownNow();
        var unused = loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
    }
}
